export const presets = {};

export function initLibrary(): void {}
