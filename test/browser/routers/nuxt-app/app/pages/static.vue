<template>
  <Results name="static" />
</template>
