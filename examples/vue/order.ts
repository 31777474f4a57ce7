import { showHeader } from '@formweave-examples/shared/page/header.ts'
import { createApp } from 'vue'
import OrderForm from './OrderForm.vue'

showHeader()
createApp(OrderForm).mount('main')
