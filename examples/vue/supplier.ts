import { showHeader } from '@formweave-examples/shared/page/header.ts'
import { createApp } from 'vue'
import SupplierForm from './SupplierForm.vue'

showHeader()
createApp(SupplierForm).mount('main')
