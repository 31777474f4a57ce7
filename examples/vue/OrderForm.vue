<script setup lang="ts">
import { orderOptions } from '@formweave-examples/shared/order-form.ts'
import { roomOptions } from '@formweave-examples/shared/order-room.ts'
import { PRIORITIES } from '@formweave-examples/shared/order.ts'
import { showSidebar } from '@formweave-examples/shared/page/sidebar.ts'
import { formProps, useForm } from '@formweave/vue'
import { showPresence, useRoom } from '@formweave/vue/sync'
import { onWatcherCleanup, useTemplateRef, watch } from 'vue'
import FormField from './FormField.vue'
import LineItems from './LineItems.vue'

const form = useForm(orderOptions)
const { room } = useRoom(form, roomOptions)
const formElement = useTemplateRef('formElement')

watch(room, (room) => {
  if (!room) return
  onWatcherCleanup(showPresence(formElement.value!, room))
  onWatcherCleanup(showSidebar(room))
})
</script>

<template>
  <form ref="formElement" autocomplete="off" v-bind="formProps(form)">
    <header>
      <h1>Purchase order</h1>
      <p>Everyone who has this page's address edits the same order.</p>
    </header>
    <FormField :form path="title" label="Title" />
    <FormField :form path="supplier" label="Supplier" />
    <FormField :form path="priority" label="Priority" as="select">
      <option v-for="priority in PRIORITIES" :key="priority">{{ priority }}</option>
    </FormField>
    <FormField :form path="neededBy" label="Needed by" type="date" />
    <LineItems :form />
    <FormField :form path="notes" label="Notes" as="textarea" />
    <footer>
      <FormField :form path="isApproved" label="Budget approved" type="checkbox" />
      <button type="submit">Place order</button>
    </footer>
  </form>
</template>
