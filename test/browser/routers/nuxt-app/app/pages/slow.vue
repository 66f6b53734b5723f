<template>
  <Probe name="slow" />
</template>
