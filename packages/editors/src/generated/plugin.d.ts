/** The text of `sublime/package/plugin.py`. */
export const PLUGIN_SOURCE: string;
