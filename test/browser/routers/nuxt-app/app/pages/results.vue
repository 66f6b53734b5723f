<template>
  <Results name="results" />
</template>
