export function initStudio(): void {}
