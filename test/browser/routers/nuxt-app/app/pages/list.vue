<template>
  <Probe name="list" />
</template>
