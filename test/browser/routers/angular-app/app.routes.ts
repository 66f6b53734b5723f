import type { Routes } from '@angular/router'
import { Chart } from './chart'
import { Products } from './products'
import { results } from './results'
import { Search } from './search'
import { Sizes } from './sizes'

export const routes: Routes = [
  { path: 'products', component: Products },
  { path: 'prerendered', component: Products },
  { path: 'search', component: Search },
  { path: 'sizes', component: Sizes },
  { path: 'chart', component: Chart },
  { path: 'results', component: Products, resolve: { results } },
]
