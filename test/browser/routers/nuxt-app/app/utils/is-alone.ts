/** With this cookie the app does without liveparams, so that one build can be compared with itself. */
export const isAlone = () => !!useCookie('alone').value
