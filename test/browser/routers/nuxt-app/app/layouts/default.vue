<template>
  <div class="default"><slot /></div>
</template>
