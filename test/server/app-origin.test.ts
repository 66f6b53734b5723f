// @vitest-environment node
import { appOrigin } from 'liveparams/server'
import { afterEach, describe, expect, it, vi } from 'vitest'

afterEach(() => void vi.unstubAllEnvs().unstubAllGlobals())

const vercel = {
  VERCEL: '1',
  VERCEL_PROJECT_PRODUCTION_URL: 'myapp.com',
  VERCEL_BRANCH_URL: 'myapp-git-feat.vercel.app',
  VERCEL_URL: 'myapp-abc.vercel.app',
}
const netlifySite = { SITE_ID: '1d01', SITE_NAME: 'my', URL: 'https://myapp.com' }
const netlify = { NETLIFY: 'true', URL: 'https://myapp.com', DEPLOY_PRIME_URL: 'https://pr-1--my.netlify.app' }
const pages = { CF_PAGES: '1', CF_PAGES_URL: 'https://abc.my.pages.dev' }
const railway = { RAILWAY_PUBLIC_DOMAIN: 'my.up.railway.app' }
const render = { RENDER: 'true', RENDER_EXTERNAL_URL: 'https://my.onrender.com' }
const heroku = { HEROKU_APP_NAME: 'my', HEROKU_APP_DEFAULT_DOMAIN_NAME: 'my-1234567890ab.herokuapp.com' }

describe('appOrigin on a provider', () => {
  it.each([
    ['vercel', 'production', 'https://myapp.com', { ...vercel, VERCEL_ENV: 'production' }],
    ['vercel', 'preview', 'https://myapp-git-feat.vercel.app', { ...vercel, VERCEL_ENV: 'preview' }],
    ['vercel', 'preview', 'https://a.vercel.app', { VITE_VERCEL_ENV: 'preview', VITE_VERCEL_URL: 'a.vercel.app' }],
    ['vercel', 'local', 'http://localhost:3000', { ...vercel, VERCEL_ENV: 'development' }],
    ['netlify', 'production', 'https://myapp.com', { ...netlify, CONTEXT: 'production' }],
    ['netlify', 'preview', 'https://pr-1--my.netlify.app', { ...netlify, CONTEXT: 'deploy-preview' }],
    [
      'netlify',
      'preview',
      'https://a.test',
      { NETLIFY: 'true', CONTEXT: 'branch-deploy', DEPLOY_URL: 'https://a.test' },
    ],
    ['netlify', 'local', 'http://localhost:8888', { ...netlify, CONTEXT: 'dev', DEPLOY_PRIME_URL: 'localhost:8888' }],
    ['netlify', 'production', 'https://myapp.com', netlifySite],
    ['cloudflare', 'production', 'https://abc.my.pages.dev', { ...pages, CF_PAGES_BRANCH: 'main' }],
    ['cloudflare', 'preview', 'https://abc.my.pages.dev', { ...pages, CF_PAGES_BRANCH: 'dev' }],
    ['railway', 'production', 'https://my.up.railway.app', { ...railway, RAILWAY_ENVIRONMENT_NAME: 'production' }],
    ['railway', 'preview', 'https://my.up.railway.app', { ...railway, RAILWAY_ENVIRONMENT_NAME: 'development' }],
    ['fly', 'production', 'https://my.fly.dev', { FLY_APP_NAME: 'my' }],
    ['render', 'production', 'https://my.onrender.com', { ...render, IS_PULL_REQUEST: 'false' }],
    ['render', 'preview', 'https://my.onrender.com', { ...render, IS_PULL_REQUEST: 'true' }],
    ['digitalocean', 'production', 'https://a.test', { DIGITALOCEAN_APP_PLATFORM: '1', APP_URL: 'https://a.test' }],
    ['heroku', 'production', 'https://my-1234567890ab.herokuapp.com', heroku],
    ['heroku', 'preview', 'https://my-pr-7.herokuapp.com', { HEROKU_APP_NAME: 'my-pr-7', HEROKU_PR_NUMBER: '7' }],
  ])('finds %s in %s at %s', (platform, env, origin, variables) => {
    expect(appOrigin({ env: { NODE_ENV: 'production', ...variables } })).toMatchObject({ platform, env, origin })
  })

  it('gives the parts of the origin, and the reason', () => {
    expect(appOrigin({ env: { ...vercel, VERCEL_ENV: 'production' } })).toEqual({
      origin: 'https://myapp.com',
      protocol: 'https:',
      host: 'myapp.com',
      hostname: 'myapp.com',
      port: '',
      env: 'production',
      isProduction: true,
      isPreview: false,
      isLocal: false,
      platform: 'vercel',
      reason:
        'https://myapp.com from VERCEL_PROJECT_PRODUCTION_URL=myapp.com; production because VERCEL_ENV=production',
    })
  })
})

describe('appOrigin', () => {
  it.each([
    [{ ...vercel, APP_URL: 'https://abc123.ngrok-free.app' }, 'https://abc123.ngrok-free.app'],
    [{ APP_URL: ' myapp.com/path/ ' }, 'https://myapp.com'],
    [{ APP_URL: 'localhost:4000' }, 'http://localhost:4000'],
    [{ APP_URL: '', NEXT_PUBLIC_APP_URL: 'a.test' }, 'https://a.test'],
    [{ VITE_APP_URL: 'a.test' }, 'https://a.test'],
    [{ PUBLIC_APP_URL: 'a.test' }, 'https://a.test'],
    [{ NUXT_ENV_APP_URL: 'a.test' }, 'https://a.test'],
    [{ PORTLESS_URL: 'https://myapp.localhost' }, 'https://myapp.localhost'],
    [{ PORTLESS_URL: 'https://myapp.localhost', PORTLESS_TAILSCALE_URL: 'https://a.ts.net' }, 'https://a.ts.net'],
    [{ PORT: '3004', URL: 'https://a.test' }, 'http://localhost:3004'],
    [{}, 'http://localhost:3000'],
  ])('with %j is %s', (env, origin) => expect(appOrigin({ env }).origin).toBe(origin))

  it('reads process.env at each call, unless it is given another', () => {
    for (const origin of ['https://a.test', 'https://b.test']) {
      vi.stubEnv('APP_URL', origin)
      expect(appOrigin().origin).toBe(origin)
    }
    expect(appOrigin({ env: {} })).toMatchObject({
      host: 'localhost:3000',
      port: '3000',
      isLocal: true,
      platform: null,
    })
  })

  it("reads a Worker's variables, and passes over its bindings", () => {
    const env = { APP_URL: 'https://api.example.com', APP_ENV: 'production', RENDER: { fetch() {} } }
    expect(appOrigin({ env })).toMatchObject({ origin: 'https://api.example.com', env: 'production', platform: null })
  })

  it('lets APP_ENV overrule the provider', () => {
    expect(appOrigin({ env: { FLY_APP_NAME: 'my', APP_ENV: 'staging' } }).isPreview).toBe(true)
    expect(appOrigin({ env: { ...railway, APP_ENV: 'local' } }).origin).toBe('http://localhost:3000')
  })

  it("falls back on the browser's page, if that has an origin", () => {
    vi.stubGlobal('location', new URL('https://example.com/a'))
    expect(appOrigin({ env: {} })).toMatchObject({ origin: 'https://example.com', env: 'production' })
    expect(appOrigin({ env: { APP_URL: 'a.test' } }).origin).toBe('https://a.test')
    vi.stubGlobal('location', new URL('http://localhost:5173/'))
    expect(appOrigin({ env: {} })).toMatchObject({ origin: 'http://localhost:5173', env: 'local' })
    vi.stubGlobal('location', new URL('about:blank'))
    expect(appOrigin({ env: {} }).origin).toBe('http://localhost:3000')
  })

  it.each([{ NODE_ENV: 'production' }, { APP_ENV: 'preview' }, { RENDER: 'true', RENDER_EXTERNAL_URL: '' }])(
    'says what to set when it is deployed with only %j',
    env => expect(() => appOrigin({ env })).toThrow('set APP_URL'),
  )

  it('does not let a given env hide that the process is in production', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(() => appOrigin({ env: {} })).toThrow('set APP_URL')
  })

  it.each(['my app', '/app', 'https:/a.test', 'ftp://a.test', '${APP_URL}', 'https://', 'mailto:jo@a.test'])(
    'names the variable that holds %s, and does not go on to a guess',
    APP_URL => expect(() => appOrigin({ env: { ...vercel, APP_URL } })).toThrow('APP_URL: expected a URL'),
  )

  it('names a PORT that is none', () => expect(() => appOrigin({ env: { PORT: 'x' } })).toThrow('PORT: expected'))
})

describe('appOrigin with import.meta.env', () => {
  it.each([
    [{ MODE: 'production', PROD: true, DEV: false }, 'production'],
    [{ MODE: 'production' }, 'production'],
    [{ PROD: true }, 'production'],
    [{ MODE: 'development', PROD: true }, 'production'],
    [{ MODE: 'staging', PROD: true }, 'preview'],
    [{ MODE: 'development', PROD: false, DEV: true }, 'local'],
    [{ MODE: 'production', PROD: false, DEV: true }, 'local'],
    [{ MODE: 'worker' }, 'local'],
    [{ MODE: 'production', PROD: true, VITE_APP_ENV: 'preview' }, 'preview'],
  ])('takes %j for %s', (variables, env) => {
    expect(appOrigin({ env: { ...variables, VITE_APP_URL: 'a.test' } }).env).toBe(env)
  })

  it('does not send a production build to localhost', () => {
    expect(() => appOrigin({ env: { MODE: 'production', PROD: true } })).toThrow(/MODE=production.*set APP_URL/)
  })
})

describe('appOrigin on Cloudflare Pages', () => {
  const commit = '3f9a1c07d2b84e6f5a0c9d1e2b3a4c5d6e7f8091'
  const envOf = (CF_PAGES_BRANCH, CF_PAGES_COMMIT_SHA, label) => ({
    CF_PAGES: '1',
    CF_PAGES_BRANCH,
    CF_PAGES_COMMIT_SHA,
    CF_PAGES_URL: `https://${label}.shop.pages.dev`,
  })

  it.each([
    ['in a repository', envOf('main', commit, '3f9a1c0')],
    ['outside one', envOf('local', '0'.repeat(40), '00000000')],
  ])('is local under wrangler pages dev %s', (_, env) => {
    expect(appOrigin({ env })).toMatchObject({ env: 'local', origin: 'http://localhost:8788', platform: 'cloudflare' })
  })

  it('takes a deployment of the same commit for production', () => {
    expect(appOrigin({ env: envOf('main', commit, 'b71e40aa') })).toMatchObject({
      env: 'production',
      origin: 'https://b71e40aa.shop.pages.dev',
    })
  })
})
