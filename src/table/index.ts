export const tableApi = {};

export function initTable(): void {}
