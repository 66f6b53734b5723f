export default defineNuxtRouteMiddleware(() => {
  const language = useParam('lang')
  language.value ??= 'en'
  if (language.value.startsWith('restless')) language.value += '!'
})
