export type Language = 'c' | 'c++' | 'opencl' | 'cuda';

export interface Dialect {
  readonly language: Language;
  /** The standard's year for C, C++ and CUDA (1989, 2017); 120 or 200 for OpenCL C. */
  readonly version: number;
}

export function isCxx({ language }: Dialect): boolean {
  return language === 'c++' || language === 'cuda';
}
