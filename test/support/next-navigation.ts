// Lets the unit tests import `liveparams/next`. Next.js itself runs in the browser suite.
function needsNext(): never {
  throw new Error('This hook needs Next.js: test it under test/browser')
}

export { needsNext as usePathname, needsNext as useSearchParams }
