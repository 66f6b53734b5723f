import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { tryUrl } from '../url/reference.js'
import { guessScheme, isLocalHost, originOf } from './host.js'
import { envNamed, PROVIDERS, type AppEnv, type Platform, type Provider, type UrlVariable } from './providers.js'
import { processEnv, show, variablesOf, type ReadVariable } from './variables.js'

declare const process: { env: { NODE_ENV?: string } }

/** Where the app is served, and how that was found. It is plain data. */
export interface AppOrigin extends Readonly<Pick<URL, 'origin' | 'protocol' | 'host' | 'hostname' | 'port'>> {
  readonly env: AppEnv
  readonly isProduction: boolean
  readonly isPreview: boolean
  readonly isLocal: boolean
  readonly platform: Platform | null
  /** What decided the origin and the environment, for a log. Its wording may change. */
  readonly reason: string
}

/** The options of `appOrigin`. */
export interface AppOriginOptions {
  /** Read in place of `process.env`: a Worker's `env`, or `import.meta.env`. */
  env?: object
}

type Found<T> = readonly [value: T, reason: string]

/** `import.meta.env` has these in place of `NODE_ENV`. */
function buildEnv({ MODE, PROD, DEV }: { MODE?: unknown; PROD?: unknown; DEV?: unknown }): Found<AppEnv> | undefined {
  // A development server runs under any mode, as with `vite --mode production`.
  if (DEV === true) return ['local', 'DEV=true']
  if (PROD === false) return ['local', 'PROD=false']
  const named = typeof MODE === 'string' && MODE ? envNamed(MODE) : undefined
  if (named === 'production' || (named === 'preview' && PROD === true)) return [named, `MODE=${MODE}`]
  return PROD === true ? ['production', 'PROD=true'] : undefined
}

function findEnv(variables: object, provider: Provider | undefined, page: URL | undefined): Found<AppEnv> {
  const read = variablesOf(variables)
  const override = read('APP_ENV')
  if (override) return [envNamed(override.value), show(override)]
  if (provider?.devServer?.isRunning(read)) return ['local', `it runs under ${provider.devServer.name}`]
  const stage = provider?.stage && read(provider.stage[0])
  if (stage) return [provider.stage[1](stage.value), show(stage)]
  if (provider) return ['production', `it runs on ${provider.platform}`]
  const mode = read('NODE_ENV')
  if (mode) return [envNamed(mode.value), show(mode)]
  const built = buildEnv(variables)
  if (built) return built
  // A given `env` that does not mention it must not send a production app to localhost.
  if (processEnv().NODE_ENV === 'production') return ['production', 'NODE_ENV=production']
  return page && !isLocalHost(page.host) ? ['production', 'the page is on a public host'] : ['local', 'nothing is set']
}

const isWeb = ({ protocol, host }: URL) => /^https?:$/.test(protocol) && !!originOf('http', host)

// In `https:/example.com` the host would be `https`.
const withScheme = (host: string) => (host.endsWith(':') ? undefined : tryUrl(originOf(guessScheme(host), host) ?? ''))

function firstUrl(read: ReadVariable, variables: readonly UrlVariable[]): Found<URL> | undefined {
  for (const [name, domain = ''] of variables) {
    const variable = read(name)
    if (!variable) continue
    const text = variable.value + domain
    const url = text.includes('://') ? tryUrl(text) : withScheme(text.split('/')[0]!)
    if (url && isWeb(url)) return [url, show(variable)]
    throw new TypeError(`${variable.name}: expected a URL such as https://example.com, found "${variable.value}"`)
  }
}

function providerUrl(read: ReadVariable, { productionUrls = [], urls }: Provider, env: AppEnv) {
  if (env === 'production') return firstUrl(read, [...productionUrls, ...urls])
  // A provider's command line copies the deployed site's variables to a developer's machine.
  const found = firstUrl(read, urls)
  return env === 'preview' || (found && isLocalHost(found[0].host)) ? found : undefined
}

function localUrl(read: ReadVariable, provider: Provider | undefined, [env, why]: Found<AppEnv>): Found<URL> {
  if (env !== 'local') {
    throw new Error(`The app's origin is not known in ${env} (${why}); set APP_URL, as in APP_URL=https://example.com`)
  }
  const port = read('PORT')
  const usualPort = provider?.devServer?.isRunning(read) ? provider.devServer.port : 3000
  const origin = originOf('http', `localhost:${port?.value ?? usualPort}`)
  if (!origin) throw new TypeError(`PORT: expected a port number, found "${port!.value}"; or set APP_URL`)
  return [new URL(origin), port ? show(port) : 'the default port']
}

function pageUrl(): URL | undefined {
  const url = tryUrl((globalThis as { location?: Location }).location?.origin ?? '')
  return url && isWeb(url) ? url : undefined
}

/**
 * The app's own origin, where there is no request to go by. It comes from `APP_URL`, else from portless or the hosting
 * provider, else from the browser's page, else it is localhost. Outside development, with none of those, it throws.
 */
export function appOrigin(options: AppOriginOptions = {}): AppOrigin {
  try {
    if (process.env.NODE_ENV !== 'production') warnOfUnknownOptions('appOrigin()', options, ['env'])
  } catch {
    // A page with no bundler has no `process`.
  }
  const variables = options.env ?? processEnv()
  const read = variablesOf(variables)
  const provider = PROVIDERS.find(({ signs }) => signs.some(names => names.every(read)))
  const page = pageUrl()
  const [env, whyEnv] = findEnv(variables, provider, page)
  const [url, whyUrl] =
    firstUrl(read, [['APP_URL'], ['PORTLESS_TAILSCALE_URL'], ['PORTLESS_URL']]) ??
    (provider && providerUrl(read, provider, env)) ??
    (page ? [page, "the page's location"] : localUrl(read, provider, [env, whyEnv]))

  const { origin, protocol, host, hostname, port } = url
  return {
    origin,
    protocol,
    host,
    hostname,
    port,
    env,
    isProduction: env === 'production',
    isPreview: env === 'preview',
    isLocal: env === 'local',
    platform: provider?.platform ?? null,
    reason: `${origin} from ${whyUrl}; ${env} because ${whyEnv}`,
  }
}
