import { start } from 'single-spa'

window.echoes = 0
addEventListener('popstate', event => event.singleSpa && window.echoes++)
window.startSingleSpa = start
if (window.singleSpaStarts === 'before') start()
