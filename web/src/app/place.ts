/** In another page's frame, which has its own navigation. */
export const isEmbedded = window.self !== window.top;

/** Opened from a disk, so its address means nothing on another device. */
export const isLocalFile = location.protocol === "file:";
