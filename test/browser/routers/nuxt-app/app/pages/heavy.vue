<template>
  <Results name="heavy" />
</template>
