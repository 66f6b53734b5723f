import type { ReadVariable } from './variables.js'

/** The kind of deployment. */
export type AppEnv = 'production' | 'preview' | 'local'

/** The hosting providers that `appOrigin` knows. */
export type Platform = 'vercel' | 'netlify' | 'cloudflare' | 'railway' | 'fly' | 'render' | 'digitalocean' | 'heroku'

export interface Provider {
  readonly platform: Platform
  /** It is recognised when all the variables of one of these lists are set. */
  readonly signs: readonly (readonly string[])[]
  /** The variable that tells the kind of deployment, and how to read it. */
  readonly stage?: readonly [variable: string, read: (value: string) => AppEnv]
  /** The variables that hold its URL, best first, each with the domain to add if it holds only a name. */
  readonly urls: readonly UrlVariable[]
  /** Come before `urls` in production. They name the live site in previews too, where they would mislead. */
  readonly productionUrls?: readonly UrlVariable[]
  /** Its development server, which sets the same variables on a developer's machine. */
  readonly devServer?: DevServer
}

export interface DevServer {
  readonly name: string
  readonly port: number
  isRunning(read: ReadVariable): boolean
}

export type UrlVariable = readonly [variable: string, domain?: string]

export const envNamed = (name: string): AppEnv =>
  /^prod(uction)?$/i.test(name) ? 'production' : /^(local|dev|development|test)$/i.test(name) ? 'local' : 'preview'

/** Wrangler makes up a URL from the commit's hash. A real deployment's URL starts with an id of its own. */
function isPagesDev(read: ReadVariable): boolean {
  const label = /^https:\/\/([\da-f]{4,40})\./.exec(read('CF_PAGES_URL')?.value ?? '')?.[1]
  return !!label && !!read('CF_PAGES_COMMIT_SHA')?.value.startsWith(label)
}

export const PROVIDERS: readonly Provider[] = [
  {
    platform: 'vercel',
    // A client bundle has only prefixed variables, and VERCEL itself is not among them.
    signs: [['VERCEL'], ['VERCEL_ENV'], ['VERCEL_URL']],
    stage: ['VERCEL_ENV', envNamed],
    productionUrls: [['VERCEL_PROJECT_PRODUCTION_URL']],
    urls: [['VERCEL_BRANCH_URL'], ['VERCEL_URL']],
  },
  {
    platform: 'netlify',
    // A running function has only the last three.
    signs: [['NETLIFY'], ['SITE_ID', 'SITE_NAME', 'URL']],
    stage: ['CONTEXT', envNamed],
    productionUrls: [['URL']],
    urls: [['DEPLOY_PRIME_URL'], ['DEPLOY_URL']],
  },
  {
    platform: 'cloudflare',
    signs: [['CF_PAGES']],
    // No variable says which branch is the production one.
    stage: ['CF_PAGES_BRANCH', branch => (/^(main|master|production)$/.test(branch) ? 'production' : 'preview')],
    urls: [['CF_PAGES_URL']],
    devServer: { name: 'wrangler pages dev', port: 8788, isRunning: isPagesDev },
  },
  {
    platform: 'railway',
    signs: [['RAILWAY_PUBLIC_DOMAIN'], ['RAILWAY_ENVIRONMENT_NAME']],
    // An environment named "development" is hosted all the same.
    stage: ['RAILWAY_ENVIRONMENT_NAME', name => (envNamed(name) === 'production' ? 'production' : 'preview')],
    urls: [['RAILWAY_PUBLIC_DOMAIN']],
  },
  { platform: 'fly', signs: [['FLY_APP_NAME']], urls: [['FLY_APP_NAME', '.fly.dev']] },
  {
    platform: 'render',
    signs: [['RENDER']],
    stage: ['IS_PULL_REQUEST', value => (value === 'true' ? 'preview' : 'production')],
    urls: [['RENDER_EXTERNAL_URL']],
  },
  // Its URL arrives as APP_URL, which is the override.
  { platform: 'digitalocean', signs: [['DIGITALOCEAN_APP_PLATFORM']], urls: [] },
  {
    platform: 'heroku',
    signs: [['HEROKU_APP_DEFAULT_DOMAIN_NAME'], ['HEROKU_APP_NAME']],
    stage: ['HEROKU_PR_NUMBER', () => 'preview'],
    // The name alone gives the domain only for apps made before 14 June 2023; later ones have a random suffix.
    urls: [['HEROKU_APP_DEFAULT_DOMAIN_NAME'], ['HEROKU_APP_NAME', '.herokuapp.com']],
  },
]
