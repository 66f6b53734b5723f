<template>
  <div class="wide"><slot /></div>
</template>
