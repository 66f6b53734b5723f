import { integer, params, watchStatus, type Issue, type Status } from 'liveparams'
import { bindForm } from 'liveparams/form'
import * as react from 'liveparams/react'
import * as vue from 'liveparams/vue'
import type { ComponentProps } from 'react'
import { expectTypeOf, it } from 'vitest'

const paging = { page: integer({ default: 1 }) }

it("a field's value has its codec's type, and its props fit React's controls", () => {
  const field = react.useParamField('page', paging.page)
  expectTypeOf(field.value).toEqualTypeOf<number>()
  expectTypeOf(field.issue).toEqualTypeOf<Issue | undefined>()
  expectTypeOf(react.useParamField('q').value).toEqualTypeOf<string | undefined>()
  expectTypeOf(field.props).toExtend<ComponentProps<'input'>>()
  expectTypeOf(field.props).toExtend<ComponentProps<'textarea'>>()
  expectTypeOf(field.props).toExtend<ComponentProps<'select'>>()
})

it("only a Vue field's text can be assigned", () => {
  const field = vue.useParamField('page', () => paging.page)
  expectTypeOf(field.value).toEqualTypeOf<number>()
  field.text = '2'
  // @ts-expect-error The value follows the text.
  field.value = 2
})

it('href takes a patch of its schema', () => {
  for (const href of [react.useParamHref(paging), vue.useParamHref(paging)]) {
    expectTypeOf(href({ page: 2 })).toEqualTypeOf<string>()
    // @ts-expect-error A page is a number.
    href({ page: 'two' })
  }
})

it('a status and a form take typed handles', () => {
  watchStatus(params('page', paging.page), status => expectTypeOf(status).toEqualTypeOf<Status>())
  expectTypeOf(bindForm(document.createElement('form'), params(paging))).toEqualTypeOf<() => void>()
})
