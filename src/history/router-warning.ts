export function warnOfRouter(): void {}
