export const particlesApi = {};

export const behaviors = {};
