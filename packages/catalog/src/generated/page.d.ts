/** `page/main.ts` and `page/all.css`, bundled for the browser. */
export const PAGE_SCRIPT: string;
export const PAGE_STYLE: string;
