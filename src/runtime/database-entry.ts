import { gridSize } from "../host/canvas";
import { isObject, ownValue, type PlainObject } from "../math/objects";

/** From how many grid spaces on each file of a ranged entry is used, rising. */
export const RANGES = { "05ft": 0, "15ft": 2, "30ft": 5, "60ft": 9, "90ft": 15 };

/** In the file's pixels: a grid space, and the padding before its start and after its end. */
export type Template = [gridSize: number, startPoint: number, endPoint: number];

/** In ms: the part of a video that a lasting effect repeats, and where it goes on when it is stopped. */
export interface Markers {
  loop?: { start: number; end: number };
  forcedEnd?: number;
}

type Files = string | string[];

const DEFAULT_TEMPLATE: Template = [100, 0, 0];
const DEEPEST = 32;

/** Every file that a pack has named. A player's effect may use them wherever they lie. */
export const packedFiles = new Set<string>();

/** One asset: a file or a list to pick from, or one of those for each range. */
export class AssetEntry {
  constructor(
    readonly dbPath: string,
    readonly file: Files | Record<string, Files>,
    readonly template = DEFAULT_TEMPLATE,
    readonly markers?: Markers,
  ) {}

  get rangeFind(): boolean {
    return isObject(this.file);
  }

  getAllFiles(): string[] {
    return [isObject(this.file) ? Object.values(this.file) : this.file].flat(2);
  }

  /** The files for a distance in grid spaces. */
  filesAt(spaces = RANGES["15ft"]): string[] {
    const { file } = this;
    if (!isObject(file)) return [file].flat();
    const ranges = Object.entries(RANGES).filter(([range]) => file[range]);
    const [range] = ranges.findLast(([, from]) => spaces >= from) ?? ranges[0];
    return [file[range]].flat();
  }

  getFile(range?: string): string {
    const files = this.filesAt(ownValue(RANGES, range ?? ""));
    return files[Math.floor(Math.random() * files.length)];
  }

  getFileForDistance(pixels: number): string {
    return this.getFile(Object.entries(RANGES).findLast(([, from]) => pixels >= from * gridSize())?.[0]);
  }

  /** One range of it, one file of its list, or both; none where it has no such thing. */
  narrowed(range?: string, index?: string): AssetEntry[] {
    const files = isObject(this.file) ? ownValue(this.file, range ?? "") : range ? undefined : this.file;
    const file = index === undefined ? files : [files].flat()[Number(index)];
    return file ? [new AssetEntry(this.dbPath, file, this.template, this.markers)] : [];
  }
}

function isFiles(value: unknown): value is Files {
  const files = [value].flat();
  return files.length > 0 && files.every((file) => typeof file === "string" && file !== "");
}

/** Undefined for a branch. */
function leafOf(node: unknown): AssetEntry["file"] | undefined {
  if (!isObject(node)) return isFiles(node) ? node : undefined;
  if (node.file) return leafOf(node.file);
  const ranges = Object.entries(node).filter(([key]) => !key.startsWith("_"));
  const isRanged =
    ranges.some(([key]) => Object.hasOwn(RANGES, key)) && ranges.every(([key, files]) => key.endsWith("ft") && isFiles(files));
  return isRanged ? (Object.fromEntries(ranges) as Record<string, Files>) : undefined;
}

function toEntry(dbPath: string, node: unknown, template: unknown, markers: unknown): AssetEntry | undefined {
  const file = leafOf(node);
  if (!file) return undefined;
  const numbers = isObject(template) ? [template.gridSize, template.startPoint, template.endPoint] : [template].flat();
  const whole = DEFAULT_TEMPLATE.map((usual, at) => (Number(numbers[at]) > 0 ? Number(numbers[at]) : usual)) as Template;
  const entry = new AssetEntry(dbPath, file, whole, isObject(markers) ? markers : undefined);
  for (const path of entry.getAllFiles()) packedFiles.add(path);
  return entry;
}

/** Keys that begin with "_" describe all beneath them. */
export function entriesOfTree(name: string, tree: unknown): AssetEntry[] {
  const walk = (path: string, node: unknown, outer: PlainObject, depth: number): AssetEntry[] => {
    const { _template, _templates, _markers } = { ...outer, ...(isObject(node) && node) };
    const named = typeof _template === "string" && isObject(_templates) ? ownValue(_templates, _template) : _template;
    const entry = toEntry(path, node, named, _markers);
    if (entry) return [entry];
    if (typeof node !== "object" || !node || depth > DEEPEST) return [];
    return Object.entries(node).flatMap(([key, child]) =>
      key.startsWith("_") ? [] : walk(`${path}.${key}`, child, { _template, _templates, _markers }, depth + 1),
    );
  };
  return walk(name, tree, {}, 0);
}

interface SequencerEntry {
  dbPath?: string;
  file?: unknown;
  template?: unknown;
  markers?: unknown;
  rangeFind?: boolean;
  getAllFiles?(): unknown;
  getFileForDistance?(pixels: number): unknown;
}

/** Its own methods pick at random, so they are asked only where it does not show its files. */
export function fromSequencer(given: unknown, key: string): AssetEntry[] {
  const entry: SequencerEntry = isObject(given) ? given : { file: given };
  const ranges = () => Object.entries(RANGES).map(([range, from]) => [range, entry.getFileForDistance?.(from * gridSize())]);
  const file: unknown = entry.file ?? (entry.rangeFind ? Object.fromEntries(ranges()) : entry.getAllFiles?.());
  return [toEntry(entry.dbPath ?? key, file, entry.template, entry.markers) ?? []].flat();
}
