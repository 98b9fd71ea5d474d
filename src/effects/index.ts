export const effectsApi = {};

export const effectRegistries = { components: {}, animations: {}, paths: {} };

export function initEffects(): void {}
