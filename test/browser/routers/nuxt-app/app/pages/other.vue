<template>
  <Probe name="other" />
</template>
