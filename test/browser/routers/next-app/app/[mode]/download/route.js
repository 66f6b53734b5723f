export const GET = () => new Response('a,b', { headers: { 'content-disposition': 'attachment; filename=rows.csv' } })
