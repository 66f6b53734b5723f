import type { Route } from '#app'
import { currentApp } from './apps.js'

/** Runs ahead of the app's own middleware. */
export default function noteDestination(to: Route): void {
  currentApp()?.approach(to)
}
