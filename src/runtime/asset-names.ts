/** Dots, and neither a folder nor the ending of a file. */
const KEY =
  /^(?!.*\.(a?png|avif|basis|bmp|gif|jpe?g|json|ktx2|svg|tiff?|web[mp]|m4[av]|mp[34]|og[agv]|aac|flac|mid|opus|wav)$)[^\s./:#?]+\.[^/:#?]+$/i;
const WILDCARD = /^(?!data:)[^?]*\*/;
const VIDEO = /^data:video\/|^[^?#]*\.(webm|mp4|m4v|ogv)([?].*)?$/i;

export const isKey = (name: string): boolean => KEY.test(name);
export const isWildcard = (name: string): boolean => WILDCARD.test(name);
export const isVideoPath = (name: string): boolean => VIDEO.test(name);

/** Whether it stands for a file that is yet to be picked. */
export function isAssetName(name: string): boolean {
  return isKey(name) || isWildcard(name);
}
