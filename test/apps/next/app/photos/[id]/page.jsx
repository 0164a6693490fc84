export default async function Page({ params }) {
  const { id } = await params;
  return <h2>Photo {id}</h2>;
}
