// What the adapter uses of Angular, which is installed only in test/hosts.
declare module '@angular/core' {
  type Token<T> = InjectionToken<T> | (abstract new (...args: never[]) => T)

  export interface EnvironmentProviders {
    ɵbrand: 'EnvironmentProviders'
  }
  export class InjectionToken<T> {
    constructor(description: string)
    protected readonly type?: T
  }
  export abstract class ApplicationInitStatus {
    readonly donePromise: Promise<unknown>
  }
  export abstract class DestroyRef {
    onDestroy(callback: () => void): () => void
  }
  export const PLATFORM_ID: InjectionToken<object>

  export function inject<T>(token: Token<T>): T
  export function inject<T>(token: Token<T>, options: { optional: true }): T | null
  export function untracked<T>(read: () => T): T
  export function makeEnvironmentProviders(
    providers: (EnvironmentProviders | { provide: unknown; useFactory(): unknown })[],
  ): EnvironmentProviders
  export function provideAppInitializer(initializer: () => void): EnvironmentProviders
  export function provideEnvironmentInitializer(initializer: () => void): EnvironmentProviders
}

declare module '@angular/common' {
  export abstract class Location {
    path(includeHash?: boolean): string
    getState(): unknown
    prepareExternalUrl(url: string): string
    isCurrentPathEqualTo(path: string, query?: string): boolean
    go(path: string, query?: string, state?: unknown): void
    replaceState(path: string, query?: string, state?: unknown): void
    subscribe(onPop: () => void): unknown
  }
  export function isPlatformServer(platformId: object): boolean
}

declare module '@angular/router' {
  interface UrlTree {
    fragment: string | null
  }
  interface NavigationExtras {
    replaceUrl?: boolean
    skipLocationChange?: boolean
    onSameUrlNavigation?: 'reload' | 'ignore'
    scroll?: 'manual' | 'after-transition'
    state?: object
  }
  export interface Route {
    runGuardsAndResolvers?: unknown
  }
  export interface ActivatedRouteSnapshot {
    readonly routeConfig: Route | null
    readonly children: ActivatedRouteSnapshot[]
  }
  export abstract class Router {
    readonly url: string
    readonly navigated: boolean
    readonly routerState: { readonly snapshot: { readonly root: ActivatedRouteSnapshot } }
    readonly events: { subscribe(listener: (event: object) => void): unknown }
    readonly currentNavigation: () => { extras: NavigationExtras; trigger: string } | null
    parseUrl(url: string): UrlTree
    serializeUrl(url: UrlTree): string
    navigateByUrl(url: string, extras?: NavigationExtras): Promise<boolean>
  }

  abstract class RouterEvent {
    id: number
    url: string
  }
  export class NavigationStart extends RouterEvent {
    readonly type: 0
  }
  export class NavigationEnd extends RouterEvent {
    readonly type: 1
  }
  export class NavigationCancel extends RouterEvent {
    readonly type: 2
    readonly code?: NavigationCancellationCode
  }
  export class NavigationError extends RouterEvent {
    readonly type: 3
  }
  export class NavigationSkipped extends RouterEvent {
    readonly type: 16
  }
  export enum NavigationCancellationCode {
    Redirect = 0,
  }
}
