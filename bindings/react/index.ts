'use client'

export { useParam, useParamGroup, type SetParam } from './hooks.js'
export { ParamsProvider } from './provider.js'
