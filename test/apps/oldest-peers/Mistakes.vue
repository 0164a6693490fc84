<!-- Each of these has to be a type error. -->
<script setup lang="ts">
import { FlexGallery } from 'flex-gallery/vue';

const photos = [{ src: 'lake.jpg', day: 'Monday' }];
</script>

<template>
  <!-- @vue-expect-error Items are an array. -->
  <FlexGallery :items="42" />
  <!-- @vue-expect-error There is no such layout. -->
  <FlexGallery layout="mosaic" />
  <!-- @vue-expect-error The items have no such field. -->
  <FlexGallery :items="photos" @item-activate="$event.detail.item.night" />
  <FlexGallery :items="photos">
    <template #item="{ item }">
      {{ item.day }}
      <!-- @vue-expect-error The items have no such field. -->
      <b :title="item.night" />
    </template>
  </FlexGallery>
</template>
