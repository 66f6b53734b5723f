import { createRequire } from 'node:module'
import { dirname } from 'node:path'

const { resolve } = createRequire(import.meta.url)
const folderOf = (name: string) => dirname(resolve(`${name}/package.json`))

/** Where React 18 is installed, by package name. */
export const react18 = { react: folderOf('react'), 'react-dom': folderOf('react-dom') }

export const react18Aliases = {
  ...react18,
  // Its CommonJS build would ask Node for React, and get 19.
  '@testing-library/react': resolve('@testing-library/react/dist/@testing-library/react.esm.js'),
}
