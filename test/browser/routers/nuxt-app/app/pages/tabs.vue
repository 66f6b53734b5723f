<template>
  <Results name="tabs" />
</template>
