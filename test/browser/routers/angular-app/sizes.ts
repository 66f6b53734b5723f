import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { boolean, integer, number } from 'liveparams'
import { injectParam, injectParamField, injectParamStatus } from 'liveparams/angular'

@Component({
  selector: 'app-size',
  imports: [FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <select [(ngModel)]="size">
      <option value="10">10</option>
      <option value="20">20</option>
      <option value="30">30</option>
    </select>
    <p>{{ size() + 1 }}, {{ status().issues.length }} issues</p>
  `,
})
export class Size {
  readonly key = input.required<string>()
  readonly usual = input.required<number>()
  private readonly codec = computed(() => integer({ default: this.usual() }))
  protected readonly size = injectParam(this.key, this.codec)
  protected readonly status = injectParamStatus(this.key, this.codec)
}

@Component({
  imports: [FormsModule, Size],
  template: `
    <input type="number" step="any" [(ngModel)]="offset.text" />
    <input type="checkbox" [(ngModel)]="open" />
    <app-size key="rows" [usual]="20" />
  `,
})
export class Sizes {
  protected readonly offset = injectParamField('offset', number({ default: 5 }))
  protected readonly open = injectParam('open', boolean({ default: false }))
}
