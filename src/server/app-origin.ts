import { warnOfUnknownOptions } from '../codecs/unknown-options.js'
import { tryUrl } from '../url/reference.js'
import { guessScheme, isLocalHost, originOf } from './host.js'
import { envNamed, PROVIDERS, type AppEnv, type Platform, type Provider, type UrlVariable } from './providers.js'
import { processEnv, show, variablesOf, type ReadVariable } from './variables.js'

declare const process: { env: { NODE_ENV?: string } }

/** Where the app is served, and how that was found. It is plain data. */
export interface AppOrigin extends Readonly<Pick<URL, 'origin' | 'protocol' | 'host' | 'hostname' | 'port'>> {
  /**
   * The kind of deployment, by the first of these:
   *
   * 1. `APP_ENV`.
   * 2. The provider: production, unless it says otherwise.
   * 3. `NODE_ENV`.
   * 4. `DEV`, `PROD` and `MODE`, as `import.meta.env` has them. A development server is local. A build is production,
   *    or a preview under a mode such as `staging`.
   * 5. Whether the page is on a public host.
   *
   * The names `development`, `dev`, `test` and `local` mean local, `production` and `prod` mean production, and any
   * other means preview.
   */
  readonly env: AppEnv
  readonly isProduction: boolean
  readonly isPreview: boolean
  readonly isLocal: boolean
  /**
   * The hosting provider. Each is known by the variables that are named first:
   *
   * - `vercel`: `VERCEL`, `VERCEL_ENV` or `VERCEL_URL`. The origin is `VERCEL_PROJECT_PRODUCTION_URL` in production,
   *   else `VERCEL_BRANCH_URL` or `VERCEL_URL`. `VERCEL_ENV` tells a preview.
   * - `netlify`: `NETLIFY`, or `SITE_ID` with `SITE_NAME` and `URL`, which are all that a running function has. The
   *   origin is `URL` in production, else `DEPLOY_PRIME_URL` or `DEPLOY_URL`. `CONTEXT` tells a preview.
   * - `cloudflare`: `CF_PAGES`. The origin is `CF_PAGES_URL`. It is a preview if `CF_PAGES_BRANCH` is not `main`,
   *   `master` or `production`. `wrangler pages dev` sets the same variables, and counts as local: it is known by its
   *   made-up URL, which starts with the commit's hash in Wrangler 4.
   * - `railway`: `RAILWAY_PUBLIC_DOMAIN`, which is the origin, or `RAILWAY_ENVIRONMENT_NAME`. It is a preview if that
   *   name is not `production` or `prod`.
   * - `fly`: `FLY_APP_NAME`. The origin is that name under `fly.dev`.
   * - `render`: `RENDER`. The origin is `RENDER_EXTERNAL_URL`. It is a preview if `IS_PULL_REQUEST` is `true`.
   * - `digitalocean`: `DIGITALOCEAN_APP_PLATFORM`, which you set yourself. The origin is `APP_URL`.
   * - `heroku`: `HEROKU_APP_DEFAULT_DOMAIN_NAME`, which is the origin, or else `HEROKU_APP_NAME`, under
   *   `herokuapp.com`. The name alone is right only for apps made before 14 June 2023; later ones have a random suffix.
   *   It is a preview if `HEROKU_PR_NUMBER` is set.
   */
  readonly platform: Platform | null
  /** What decided the origin and the environment, for a log. Its wording may change. */
  readonly reason: string
}

/** The options of `appOrigin`. */
export interface AppOriginOptions {
  /**
   * Read in place of `process.env`: a Worker's `env`, or `import.meta.env`.
   *
   * The `APP_` and `VERCEL_` variables are also found behind the prefixes `NEXT_PUBLIC_`, `VITE_`, `PUBLIC_`,
   * `NUXT_PUBLIC_`, `NUXT_ENV_`, `EXPO_PUBLIC_`, `REACT_APP_`, `GATSBY_`, `VUE_APP_`, `REDWOOD_ENV_` and
   * `SANITY_STUDIO_`.
   */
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
 * The app's own origin, where there is no request to go by. The variables are read at each call, and the origin is the
 * first of these:
 *
 * 1. `APP_URL`, with or without a scheme. A path in it is dropped; a value that is no URL throws.
 * 2. `PORTLESS_TAILSCALE_URL`, then `PORTLESS_URL`.
 * 3. The hosting provider's variables. When `env` is `'local'`, only a local address among them counts.
 * 4. In a browser, `location.origin`.
 * 5. When `env` is `'local'`, `http://localhost` with `PORT`, else 3000 (8788 under `wrangler pages dev`). Otherwise it
 *    throws, and says to set `APP_URL`.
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
