<script setup>
async function readLater() {
  await new Promise(resolve => setTimeout(resolve))
  return useParam('q').value
}
const outcome = await readLater().catch(error => error.message)
</script>

<template>
  <output>{{ outcome }}</output>
</template>
