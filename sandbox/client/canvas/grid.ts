export interface GridData {
  type: number;
  size: number;
  distance: number;
  units: string;
  color: string;
  alpha: number;
}

export class BaseGrid {
  declare type: number;
  declare size: number;
  declare distance: number;
  declare units: string;
  sizeX: number;
  sizeY: number;

  constructor(data: GridData) {
    Object.assign(this, data);
    this.sizeX = this.sizeY = data.size;
  }

  /** Padding is rounded up to whole grid spaces. */
  calculateDimensions(sceneWidth: number, sceneHeight: number, padding: number) {
    const [x, y] = [sceneWidth, sceneHeight].map((length) => Math.ceil((length * padding) / this.size - 1e-9) * this.size + 0);
    const [width, height] = [sceneWidth + 2 * x, sceneHeight + 2 * y];
    return { width, height, x, y, rows: Math.ceil(height / this.size), columns: Math.ceil(width / this.size) };
  }
}

export function createGrid(data: GridData): BaseGrid {
  return new BaseGrid(data);
}
