export const options = { initialValues: { text: '' } }

export const room = { url: `ws://${location.host}/sync`, collection: 'notes', id: 'one' }
