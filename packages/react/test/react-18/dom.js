export * from 'react-dom'
