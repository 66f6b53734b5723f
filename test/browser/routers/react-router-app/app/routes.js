export default ['list', 'other', 'slow'].map(name => ({ id: name, path: name, file: 'page.jsx' }))
