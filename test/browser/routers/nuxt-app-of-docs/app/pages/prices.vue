<script setup lang="ts">
import { params, string } from 'liveparams'

definePageMeta({ middleware: 'currency' })
const display = useDisplay()
const price = useParamGroup({ currency: string() })

// Through the plain API, which works only if the module and the app share one copy of the store.
const reset = () => params('view').remove()

// @ts-expect-error an auto-import has its type
price.currency satisfies number
// @ts-expect-error so has a store's param
display.view satisfies 'grid'
</script>

<template>
  <main>
    <output>{{ display.view }} {{ price.currency }}</output>
    <button @click="reset">reset</button>
  </main>
</template>
