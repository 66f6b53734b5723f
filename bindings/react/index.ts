'use client'

export { useParam, useParamGroup, type SetParam } from './hooks.js'
export { ParamsProvider } from './provider.js'
export { useParamField, type ParamField } from './field.js'
export { useParamHref } from './href.js'
export { useParamStatus } from './status.js'
