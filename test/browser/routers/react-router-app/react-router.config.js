export default { basename: '/base' }
