export const [RUNNING, DRAWING, DRAWN, STOPPED] = [0, 1, 2, 3];

export interface SpinnerData {
  /** One shared cell, so that the main thread never prints while a frame is being drawn. */
  readonly state: Int32Array;
  readonly label: string;
  readonly since: number;
}
