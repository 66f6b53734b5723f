export default { basePath: '/base', turbopack: { root: process.env.PROJECT_ROOT } }
