import { NextParams } from 'liveparams/next'
import { connection } from 'next/server'

export default async function Layout({ children, modal }) {
  await connection()
  return (
    <NextParams>
      {children}
      {modal}
    </NextParams>
  )
}
