import { RenderMode, type ServerRoute } from '@angular/ssr'

export const serverRoutes: ServerRoute[] = [
  { path: 'prerendered', renderMode: RenderMode.Prerender },
  { path: 'chart', renderMode: RenderMode.Client },
  { path: '**', renderMode: RenderMode.Server },
]
