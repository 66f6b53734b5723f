import './test-bed.ts'
import { createEnvironmentInjector, effect, EnvironmentInjector, runInInjectionContext } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { injectParam, injectParamGroup } from 'liveparams/angular'
import { keepsContract } from '../contract.ts'

function injectDeclared(store, [target, second, third]) {
  if (typeof target === 'string') return injectParam(target, second, { ...third, store })
  return injectParamGroup(target, { ...second, store })
}

function mountAll(store, declarations, show) {
  const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector))
  const signals = runInInjectionContext(injector, () => declarations.map(each => injectDeclared(store, each)))
  effect(() => show(signals.map(read => read())), { injector })
  TestBed.tick()
  return { sets: signals.map(each => each.set), unmount: () => injector.destroyed || injector.destroy() }
}

keepsContract([
  {
    name: 'Angular',
    async act(change) {
      await change()
      TestBed.tick()
    },
    mount(store, declaration, show) {
      const { sets, unmount } = mountAll(store, [declaration], ([value]) => show(value))
      return { set: sets[0], unmount }
    },
    mountAll,
  },
])
